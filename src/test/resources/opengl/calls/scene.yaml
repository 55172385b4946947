# The arrays that the listings beside this file upload.
format: 1
camera: {position: [0, 0, 3], target: [0, 0, 0]}
background: "#204060"
textures:
  a: {source: array, width: 8, height: 8, fill: '(row * 8 + column + 1) * (37 + 22 * channel) % 256'}
  b: {source: array, width: 8, height: 8, fill: '(row * 8 + column + 1) * (91 + 14 * channel) % 256'}
gl.calls: glGetError();
