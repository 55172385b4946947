format: 1
camera: {position: [0.5, 0.9, 6], target: [0.07, 0, 1.5], fov: 50, near: 0.1, far: 100}
background: '#20242c'
textures:
  tiles: {file: ../assets/tiles.png, min: linear-mipmap-linear, mag: linear, anisotropy: 16}
objects:
  floor: {mesh: ../assets/ground.obj, material: {radiance: tiles}}
