"""Registers `call_back` with Numba. The address is an argument, so the machine code can be cached."""

from typing import Any

from llvmlite import ir
from numba.core import cgutils, types
from numba.extending import intrinsic, overload

from tui_graph.base.native.callbacks import call_back


@intrinsic
def _call(_typing: Any, address: Any) -> Any:
    def lower(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        pointer = ir.FunctionType(cgutils.int32_t, []).as_pointer()
        return builder.call(builder.inttoptr(arguments[0], pointer), [])

    return types.int32(address), lower


@overload(call_back, strict=False)
def _compiled(address: Any) -> Any:
    return lambda address: _call(address) != 0
