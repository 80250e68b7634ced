"""A script that has grimp read imports, which runs none of the code. It is given JSON, and prints JSON.

grimp finds a package by its name, and so would take any of that name which is imported already.
A process of its own lets us put the right one there, and can be ended at once.
"""

import json
import os
import sys
from importlib.machinery import ModuleSpec
from pathlib import Path
from tempfile import TemporaryDirectory
from types import ModuleType
from typing import Any

import grimp

_MOST_UNREAD = 50  # files; each takes another scan


def scan(roots: dict[str, str], type_checking: bool) -> dict[str, Any]:
    """`roots` has the folder of each package, or the file of each module, by its name.

    grimp stops at a file that it cannot parse, so it is then given a copy in which that file is empty.
    """
    try:
        return _imports(roots, type_checking) | {"unread": []}
    except grimp.exceptions.SourceSyntaxError:
        pass
    top, unread = (
        Path(os.path.commonpath([Path(path).parent for path in roots.values()])),
        list[tuple[str, int | None]](),
    )
    with TemporaryDirectory() as folder:
        copies = {name: str(folder / Path(path).relative_to(top)) for name, path in roots.items()}
        for path in map(Path, roots.values()):
            for file in [path] if path.is_file() else filter(Path.is_file, path.rglob("*.py")):
                (copy := folder / file.relative_to(top)).parent.mkdir(parents=True, exist_ok=True)
                copy.write_bytes(file.read_bytes())
        while True:
            try:
                return _imports(copies, type_checking) | {"unread": unread}
            except grimp.exceptions.SourceSyntaxError as error:
                if not Path(error.filename).is_relative_to(folder) or len(unread) == _MOST_UNREAD:
                    raise
                unread.append((str(top / Path(error.filename).relative_to(folder)), error.lineno))
                Path(error.filename).write_bytes(b"")


def _imports(roots: dict[str, str], type_checking: bool) -> dict[str, Any]:
    for name, path in roots.items():
        spec = ModuleSpec(name, None, origin=path)
        spec.has_location = path.endswith(".py")
        spec.submodule_search_locations = None if spec.has_location else [path]
        sys.modules[name] = ModuleType(name)
        sys.modules[name].__spec__ = spec
    graph = grimp.build_graph(*roots, exclude_type_checking_imports=not type_checking, cache_dir=None)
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
