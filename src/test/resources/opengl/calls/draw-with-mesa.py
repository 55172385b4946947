#!/usr/bin/env python3
"""Runs each listing here in Mesa: whole, then without each line, then with each line moved below the next.

NAME.png gets the pictures, one below another, and NAME.errors a line of errors for each.
Needs libosmesa6, numpy and Pillow. Run it from this folder.
"""
import ctypes as c
import re
from pathlib import Path

import numpy as np
from PIL import Image

WIDTH, HEIGHT = 48, 36
ERRORS = {0x500: "INVALID_ENUM", 0x501: "INVALID_VALUE", 0x502: "INVALID_OPERATION", 0x504: "STACK_UNDERFLOW"}
CONSTANTS = {"GL_" + name: int(value, 0) for name, value in re.findall(
    r"\b([A-Z][A-Z0-9_]*)\((\w+)\)", Path("../../../../main/java/org/texelscope/opengl/Constant.java").read_text())}
mesa = c.CDLL("libOSMesa.so.8")
mesa.OSMesaCreateContextExt.restype = mesa.OSMesaGetProcAddress.restype = c.c_void_p


def gl(name, *arguments):
    function = c.CFUNCTYPE(c.c_int)(mesa.OSMesaGetProcAddress(name.encode()))
    return function(*(c.c_void_p(a.ctypes.data) if isinstance(a, np.ndarray) else a for a in arguments))


def array(step, per_channel):
    numbers = [(i // 3 + 1) * (step + per_channel * (i % 3)) % 256 for i in range(192)]
    return np.array(numbers + [0] * 1000, np.uint8)


def program():
    shader = gl("glCreateShader", 0x8B30)
    source = b"uniform sampler2D image; void main() { gl_FragColor = texture2D(image, gl_TexCoord[0].st); }"
    gl("glShaderSource", shader, 1, c.byref(c.c_char_p(source)), None)
    gl("glCompileShader", shader)
    linked = gl("glCreateProgram")
    gl("glAttachShader", linked, shader)
    gl("glLinkProgram", linked)
    return linked


def value(text, name, position, known):
    if text.startswith("{"):
        return np.array([float(part) for part in text[1:-1].split(",")], np.float32)
    variable = re.fullmatch(r"&?(names?)(?:\[(\d)\])?", text)
    if variable:
        return known["names"] if name.endswith("Textures") else int(known["names"][int(variable[2] or 0)])
    if text in known:
        return known[text]
    number = sum(CONSTANTS.get(term.strip()) or float(term) for term in text.split("+"))
    return c.c_float(number) if re.search(r"(\df|Rotatef|Translatef)$", name) else int(number)


def run(lines):
    pixels = np.zeros((HEIGHT, WIDTH, 4), np.uint8)
    context = c.c_void_p(mesa.OSMesaCreateContextExt(0x1908, 24, 0, 0, None))
    mesa.OSMesaMakeCurrent(context, c.c_void_p(pixels.ctypes.data), 0x1401, WIDTH, HEIGHT)
    known = {"a": array(37, 22), "b": array(91, 14), "image": 0, "show2D": program(), "names": np.zeros(2, np.uint32)}
    top = 0.1 * np.tan(np.radians(25))
    gl("glMatrixMode", 0x1701)
    gl("glFrustum", *map(c.c_double, (-top * WIDTH / HEIGHT, top * WIDTH / HEIGHT, -top, top, 0.1, 100)))
    gl("glMatrixMode", 0x1700)
    gl("glTranslatef", *map(c.c_float, (0, 0, -3)))
    gl("glClearColor", *map(c.c_float, (32 / 255, 64 / 255, 96 / 255, 1)))
    gl("glClear", 0x4000)
    gl("glEnable", CONSTANTS["GL_TEXTURE_CUBE_MAP_SEAMLESS"])
    errors = []
    for number, line in enumerate(lines):
        for name, arguments in re.findall(r"(\w+)\((.*?)\);", line):
            parts = re.split(r",(?![^{}]*\})", arguments) if arguments else []
            gl(name, *(value(part.strip(), name, i, known) for i, part in enumerate(parts)))
        error = gl("glGetError")
        errors += [f"{number}={ERRORS[error]}"] if error else []
    gl("glFinish")
    picture = pixels[::-1, :, :3].copy()
    mesa.OSMesaDestroyContext(context)
    return picture, "{" + ", ".join(errors) + "}"


for listing in sorted(Path().glob("*.txt")):
    whole = listing.read_text().splitlines()
    dropped = [whole[:i] + ["//"] + whole[i + 1:] for i in range(len(whole))]
    swapped = [whole[:i] + [whole[i + 1], whole[i]] + whole[i + 2:] for i in range(len(whole) - 1)]
    pictures, errors = zip(*map(run, [whole] + dropped + swapped))
    Image.fromarray(np.concatenate(pictures)).save(listing.with_suffix(".png"), optimize=True)
    listing.with_suffix(".errors").write_text("\n".join(errors) + "\n")
