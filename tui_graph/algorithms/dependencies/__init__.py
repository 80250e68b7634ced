"""Questions about dependencies: cycles, what to cut, who depends on what, and through what."""
