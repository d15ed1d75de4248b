"""On Windows, OR-Tools is reported to crash if Qt's copy of the C++ runtime is loaded before its own libraries."""

import ortools  # noqa: F401 - importing the package loads its DLLs, and none of the solvers
