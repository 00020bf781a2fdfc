%YAML:1.0
---
# Nominal: a 20 mm lens on a Nikon D800E at full size. No calibration is published.
image_width: 7360
image_height: 4912
camera_matrix: !!opencv-matrix
  rows: 3
  cols: 3
  dt: d
  data: [4100, 0, 3679.5, 0, 4100, 2455.5, 0, 0, 1]
distortion_coefficients: !!opencv-matrix
  rows: 1
  cols: 5
  dt: d
  data: [0, 0, 0, 0, 0]
