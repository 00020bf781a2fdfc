%YAML:1.0
---
# Nominal: a 20 mm lens on a Nikon D800E at half size. No calibration is published.
image_width: 3680
image_height: 2456
camera_matrix: !!opencv-matrix
  rows: 3
  cols: 3
  dt: d
  data: [2050, 0, 1839.5, 0, 2050, 1227.5, 0, 0, 1]
distortion_coefficients: !!opencv-matrix
  rows: 1
  cols: 5
  dt: d
  data: [0, 0, 0, 0, 0]
