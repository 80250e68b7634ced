"""Taking one function out of what Numba compiled, and loading it again with LLVM alone."""

import ctypes
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from typing import Any

from llvmlite import binding as llvm

_ENTRY = "entry"
_FROM_C = ("llvm.", "memcpy", "memmove", "memset")  # any other name that is missing would abort the loading
# It frees an array whose last owner has gone, and ours are passed with none.
_NEVER_CALLED = "define void @NRT_MemInfo_call_dtor(i8* %owner) { ret void }"
_TYPES = {ctypes.c_int8: "i8", ctypes.c_int64: "i64", ctypes.c_double: "double", ctypes.c_void_p: "pointer"}

_engines: list[object] = []  # each owns the memory of its code


@cache
def machine() -> bytes:
    """All that the code depends on, besides the source."""
    features = llvm.get_host_cpu_features().flatten()
    return (
        f"{llvm.llvm_version_info} {llvm.get_process_triple()} {llvm.get_host_cpu_name()} {features}".encode()
    )


def extracted(compiled: Any, values: Sequence[Any]) -> bytes:
    """Nothing if it needs Numba or Python as it runs, or takes other values than these."""
    bitcode = compiled.library._get_module_for_linking().as_bitcode()
    module = llvm.parse_bitcode(bitcode, context := llvm.create_context())
    module.link_in(llvm.parse_assembly(_NEVER_CALLED, context))
    entry = module.get_function(compiled.fndesc.llvm_func_name)
    # The first two are for what it returns and what it raises.
    taken = ["pointer" if value.type.is_pointer else str(value.type) for value in entry.arguments][2:]
    if compiled.library.has_dynamic_globals or taken != [_TYPES[type(value)] for value in values]:
        return b""
    for item in (*module.functions, *module.global_variables):
        if not item.is_declaration:
            item.linkage = "internal"
    entry.name, entry.linkage = _ENTRY, "external"
    target, passes = _target(), llvm.create_new_module_pass_manager()
    passes.add_global_dead_code_eliminate_pass()
    passes.run(module, llvm.create_pass_builder(target, llvm.create_pipeline_tuning_options()))
    needed = [item.name for item in (*module.functions, *module.global_variables) if item.is_declaration]
    return bytes(target.emit_object(module)) if all(name.startswith(_FROM_C) for name in needed) else b""


def load(code: bytes) -> int:
    """The function's address."""
    engine = llvm.create_mcjit_compiler(llvm.parse_assembly(""), _target())
    engine.add_object_file(llvm.ObjectFileRef.from_data(code))
    engine.finalize_object()
    _engines.append(engine)
    return int(engine.get_function_address(_ENTRY))


def _target() -> Any:
    with suppress(RuntimeError):  # later versions of llvmlite refuse it, as they need none
        llvm.initialize()
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    return llvm.Target.from_triple(llvm.get_process_triple()).create_target_machine(
        llvm.get_host_cpu_name(), llvm.get_host_cpu_features().flatten(), opt=3, jit=True
    )
