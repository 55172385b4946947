# Homework 3: diffuse lighting, and a shadow map for a directional light.
format: 1
camera: {position: [1.2, 4.4, 5.6], target: [0, 0.2, 0], fov: 50, near: 0.1, far: 100}
background: "#20242c"
ambient: 0.3
textures:
  grid: {file: uv-grid-125.png}
  tower: {file: lighthouse.png}
lights:
  sun:
    type: directional
    position: [-5, 6, 2.5]
    target: [0, 0, 0]
    color: "#c0c0c0"
    shadow: {method: map, size: 512, extent: 4.5, near: 1, far: 16, bias: 0.003}
objects:
  floor: {mesh: floor.obj, material: {diffuse: grid}}
  crate: {mesh: crate.obj, scale: 0.7, position: [-0.7, 0.7, 0.2], material: {diffuse: tower}}
  block: {mesh: crate.obj, scale: 0.4, position: [0.9, 0.4, -1.7], material: {diffuse: "#e9b44c"}}
