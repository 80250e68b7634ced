"""A script that has grimp read imports, which runs none of the code. It is given JSON, and prints JSON.

grimp finds a package by its name, and so would take any of that name which is imported already.
A process of its own lets us put the right one there, and can be ended at once.
"""

import json
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

import grimp


def scan(roots: dict[str, str], type_checking: bool) -> dict[str, Any]:
    """`roots` has the folder of each package, or the file of each module, by its name."""
    for name, path in roots.items():
        spec = ModuleSpec(name, None, origin=path)
        spec.has_location = path.endswith(".py")
        spec.submodule_search_locations = None if spec.has_location else [path]
        sys.modules[name] = ModuleType(name)
        sys.modules[name].__spec__ = spec
    try:
        graph = grimp.build_graph(*roots, exclude_type_checking_imports=not type_checking, cache_dir=None)
    except grimp.exceptions.SourceSyntaxError as error:
        return {"file": error.filename, "line": error.lineno}
    imports = [
        (
            tail,
            head,
            sorted({one["line_number"] for one in graph.get_import_details(importer=tail, imported=head)}),
        )
        for tail in sorted(graph.modules)
        for head in sorted(graph.find_modules_directly_imported_by(tail))
    ]
    return {"modules": sorted(graph.modules), "imports": imports}


if __name__ == "__main__":
    print(json.dumps(scan(*json.load(sys.stdin))))
