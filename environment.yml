# The dependencies of pyproject.toml and its `test` group. A test keeps the two files in step.
name: episur
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python>=3.11
  - holidays>=0.60
  - jinja2>=3.1
  - jsonschema>=4.18
  - lmfit>=1.3.4
  - markupsafe>=2.1
  - matplotlib>=3.9
  - numba>=0.61
  - numpy>=2.0
  - openpyxl>=3.1
  - pandas>=2.2
  - pygments>=2.15
  - pyyaml>=6.0
  - requests>=2.31
  - scipy>=1.13
  - threadpoolctl>=3.5
  - tqdm>=4.66
  - hypothesis>=6.100
  - pytest>=8.0
  - pytest-xdist>=3.5
  - pip
  - pip:
      - arro3-io>=0.9
      - datasus-dbc>=0.1.3; python_version < '3.13'
      - epiweeks>=2.3
      - hubdata>=0.2
      - latex2mathml>=3.77
      - playwright>=1.45
      - pyshp>=3.2
      - python-calamine>=0.11
      - scoringrules>=0.7
      - snakemake>=9.14
      - xlwt>=1.3
