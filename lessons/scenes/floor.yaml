# A tiled floor that runs far into the distance.
format: 1
camera: {position: [2.2, 1.5, 5.5], target: [0.9, 0.35, 2], fov: 50}
background: "#1c2230"
textures:
  tiles: {file: ../../textures/tiles.png}
objects:
  floor:
    mesh: plane
    scale: 24
    uv-scale: 12
    material: {radiance: tiles}
