"""Which packages and modules a folder holds, and under which names its code imports them."""

import os
from collections.abc import Iterator
from pathlib import Path

Roots = dict[str, Path]  # a package's folder or a module's file, by its name

_INIT = "__init__.py"
_PROJECT_FILES = ("pyproject.toml", "setup.py", "setup.cfg", ".git")


def is_package(folder: Path) -> bool:
    return os.path.isfile(folder / _INIT)  # noqa: PTH113 (it never raises)


def ways_to_read(folder: Path) -> list[Roots]:
    """Empty if it has no Python. A folder without `__init__.py` may hold packages, or be one all the same."""
    if is_package(folder):
        top = folder
        while is_package(top.parent) and top.parent != top:
            top = top.parent
        return [_with_plain_folders({".".join(folder.relative_to(top.parent).parts): folder})]
    entries = [path for place in (folder, folder / "src") for path in _entries(place)]
    inside = {path.name: path for path in entries if is_package(path)}
    inside = inside or {path.stem: path for path in entries if path.suffix == ".py" and path.is_file()}
    is_project = folder.name == "src" or any((folder / name).exists() for name in _PROJECT_FILES)
    as_package = [{folder.name: folder}] * (folder.name.isidentifier() and not is_project)
    return [_with_plain_folders(roots) for roots in (inside, *as_package)] if inside else []


def file_of(module: str, roots: Roots) -> Path:
    root = max((name for name in roots if f"{module}.".startswith(f"{name}.")), key=len)
    path = roots[root].joinpath(*module.split(".")[root.count(".") + 1 :])
    return path / _INIT if is_package(path) else path.with_suffix(".py")


def _entries(folder: Path) -> list[Path]:
    try:
        return sorted(path for path in folder.iterdir() if path.name.removesuffix(".py").isidentifier())
    except OSError:
        return []


def _with_plain_folders(roots: Roots) -> Roots:
    """Python imports from a folder in a package that lacks `__init__.py`, but grimp passes it over."""
    return roots | {name: path for root in roots.items() for name, path in _plain_folders(*root)}


def _plain_folders(name: str, folder: Path) -> Iterator[tuple[str, Path]]:
    for path in _entries(folder):
        if path.is_dir() and not path.is_symlink():
            if is_package(folder) and not is_package(path) and next(path.rglob("*.py"), None):
                yield f"{name}.{path.name}", path
            yield from _plain_folders(f"{name}.{path.name}", path)
