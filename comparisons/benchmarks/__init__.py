"""Speed beside other programs. Run `python -m benchmarks` in the folder above this one."""
