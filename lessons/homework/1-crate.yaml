# Homework 1: texture coordinates, perspective-correct interpolation and bilinear filtering. Nothing is lit.
format: 1
camera: {position: [2.4, 1.9, 3.1], target: [0, -0.1, 0], fov: 50, near: 0.1, far: 100}
background: "#20242c"
textures:
  tower: {file: lighthouse.png, mag: linear, min: linear, wrap-s: clamp-to-edge, wrap-t: clamp-to-edge}
objects:
  crate: {mesh: crate.obj, material: {radiance: tower}}
