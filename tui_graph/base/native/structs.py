"""Registers `compilable` classes with Numba, so that `pre[v] = n` and `stack.push(v)` compile.

An instance becomes a struct, and each buffer in it a bare pointer. Numba arrays in their place would
be reference-counted at every call, which costs more than the algorithms do.
"""

import inspect
import operator
from collections.abc import Callable
from functools import cache
from typing import Any

import numba
import numpy as np
from llvmlite import ir
from numba.core import cgutils, types
from numba.core.typing.templates import AttributeTemplate
from numba.extending import (
    NativeValue,
    infer_getattr,
    lower_getattr_generic,
    models,
    overload,
    overload_method,
    register_jitable,
    register_model,
    typeof_impl,
    unbox,
)

_INLINED = {"forceinline": True, "error_model": "numpy", "no_cfunc_wrapper": True}
_OPERATORS: dict[str, Callable[..., Any]] = {
    "__getitem__": operator.getitem,
    "__setitem__": operator.setitem,
    "__len__": len,
}
_FIELD_NAMES: dict[type, list[str]] = {}


class StructType(types.Type):
    def __init__(self, cls: type, fields: dict[str, Any]) -> None:
        self.cls, self.fields = cls, fields
        super().__init__(f"{cls.__module__}.{cls.__qualname__}({', '.join(map(str, fields.values()))})")

    def __reduce__(self) -> tuple[Any, ...]:
        return _struct_type, (self.cls, self.fields)


def _struct_type(cls: type, fields: dict[str, Any]) -> Any:
    return _type_class_of(cls)(cls, fields)


class _Model(models.StructModel):
    def __init__(self, manager: Any, struct: StructType) -> None:
        super().__init__(manager, struct, list(struct.fields.items()))

    def traverse(self, builder: Any) -> list[tuple[Any, Any]]:
        """Numba writes code to fetch each of these at every use, in search of references to count."""
        return [field for field in super().traverse(builder) if self._dmm[field[0]].contains_nrt_meminfo()]


@infer_getattr
class _FieldTypes(AttributeTemplate):
    key = StructType

    def generic_resolve(self, struct: StructType, name: str) -> Any:
        return struct.fields.get(name)


@lower_getattr_generic(StructType)
def _read_field(context: Any, builder: Any, struct: StructType, value: Any, name: str) -> Any:
    return context.data_model_manager[struct].get(builder, value, name)


def _unbox(struct: StructType, instance: Any, c: Any) -> Any:
    """By one function for each type: a copy for each use, such as every table's log, compiles slowly."""
    function_type = ir.FunctionType(c.context.get_value_type(struct), [instance.type])
    function = cgutils.get_or_insert_function(c.builder.module, function_type, f"unbox.{struct.name}")
    if function.is_declaration:
        function.linkage = "internal"
        function.attributes.add("noinline")
        builder = ir.IRBuilder(function.append_basic_block())
        inside = c._replace(builder=builder, pyapi=c.context.get_python_api(builder))
        builder.ret(_from_fields(struct, function.args[0], inside))
    return NativeValue(c.builder.call(function, [instance]), is_error=c.pyapi.c_api_error())


def _from_fields(struct: StructType, instance: Any, c: Any) -> Any:
    native = cgutils.create_struct_proxy(struct)(c.context, c.builder)
    for name, field_type in struct.fields.items():
        field = c.pyapi.object_getattr_string(instance, name)
        is_buffer = isinstance(field_type, types.CPointer)
        setattr(
            native, name, _address(field_type, field, c) if is_buffer else c.unbox(field_type, field).value
        )
        c.pyapi.decref(field)
    return native._getvalue()


def _address(pointer: Any, buffer: Any, c: Any) -> Any:
    """Where a buffer's items start. The caller's arguments keep that memory alive during the call."""
    view = c.pyapi.alloca_buffer()
    c.pyapi.get_buffer(buffer, view)
    start = c.builder.load(c.builder.bitcast(view, c.context.get_value_type(pointer).as_pointer()))
    c.pyapi.release_buffer(view)
    return start


@cache
def register(item: Any) -> None:
    """Make a function known to Numba, or a class with its fields, methods and indexing."""
    if isinstance(item, type):
        _type_class_of(item)
    else:
        register_jitable(**_INLINED)(item)


@cache
def _type_class_of(cls: type) -> Any:
    """Each class has its own, since Numba allows a type class one signature for each method's name."""
    type_class = type(cls.__name__, (StructType,), {})
    register_model(type_class)(_Model)
    unbox(type_class)(_unbox)
    names = _FIELD_NAMES[cls] = [
        name for base in reversed(cls.__mro__) for name in inspect.get_annotations(base)
    ]

    @typeof_impl.register(cls)
    def _typeof(instance: object, _context: Any) -> Any:
        return type_class(cls, {name: _field_type(getattr(instance, name)) for name in names})

    for name, member in inspect.getmembers(cls, inspect.isfunction):
        method = inspect.unwrap(member)  # a `hint` has its body only when compiled
        if name in _OPERATORS:
            overload(_OPERATORS[name], jit_options=_INLINED)(_overload_for(type_class, method))
        elif not name.startswith("__"):
            overload_method(type_class, name, jit_options=_INLINED)(_overload_for(type_class, method))
    return type_class


def _field_type(value: object) -> Any:
    if isinstance(value, memoryview):
        return types.CPointer(numba.from_dtype(np.dtype(value.format)))
    return numba.typeof(value)


def type_key(value: Any) -> object:
    """Arguments with equal keys have the same type. Numba's types take far longer to make."""
    kind = type(value)
    if kind is bool or (kind is int and value.bit_length() < 64):
        return kind
    if kind is memoryview:
        return value.format, value.ndim, value.readonly, value.c_contiguous, value.f_contiguous
    if kind in _FIELD_NAMES:
        return kind, *[type_key(getattr(value, name)) for name in _FIELD_NAMES[kind]]
    return numba.typeof(value)


def _overload_for(type_class: type, method: Callable[..., Any]) -> Callable[..., Any]:
    def choose(struct: Any, *_arguments: Any) -> Any:
        return method if isinstance(struct, type_class) else None

    choose.__signature__ = inspect.signature(method)  # type: ignore[attr-defined]
    return choose
