"""What people read: the bulletin and the report, their tables and their charts."""
