import sys
from importlib import import_module
from pkgutil import iter_modules

import benchmarks
from benchmarks.targets import PARTS

NAMES = [
    module.name
    for module in iter_modules(benchmarks.__path__)
    if module.name not in ("__main__", "measuring")
]
KNOWN = [*NAMES, *(f"targets.{part}" for part in PARTS)]

for name in sys.argv[1:] or NAMES:
    if name not in KNOWN:
        sys.exit(f"There is no benchmark {name!r}. Choose among: {', '.join(KNOWN)}.")
    benchmark = import_module(f"benchmarks.{name}")
    print(f"\n{name}: {benchmark.__doc__}\n")
    benchmark.main()
