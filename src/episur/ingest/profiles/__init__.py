"""What is known of each publisher's exports: a YAML file for each system, and no code."""
