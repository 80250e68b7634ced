"""Which part of the map is in view."""

from dataclasses import dataclass


@dataclass
class MapFrame:
    source: object = None  # the document's; another one starts from the whole map
    zoom: int = 0
    centre: complex | None = None
