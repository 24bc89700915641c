# 数据取自《指南》附录 A：以标准车轴对零后直接测量，计入两项温度影响。
language: zh
title: 车轴轴颈直径
measurand: D
tolerance: Φ130 +0.059/+0.037 mm     # 照图样填写；L 取其公称尺寸
instrument:
  name: 车轴测量系统
  mpe: ±5 µm
environment:
  temperature: 20 ± 5 °C
components:
  - name: 测量重复性                 # 这组读数的平均值即为测得值
    readings: [130.051, 130.050, 130.051, 130.050, 130.050,
               130.050, 130.050, 130.050, 130.051, 130.051]
    unit: mm
  - name: 示值误差
    mpe: instrument
  - name: 标准车轴                   # 取自校准证书
    expanded: 1.8 µm
    k: 2
  - name: 线膨胀系数差
    expansion_difference: 1e-6 /K    # 按室温偏离 20 °C 最多 5 K 计算
  - name: 温度差                     # 指车轴与测量系统之间的温差
    temperature_difference: 0.2 K
    alpha: 11.5e-6 /K
overview:
  method: 对零后直接测量，操作按车轴检测作业指导书执行。
  object: 车轴轴颈的直径。
  procedure: 零位由经校准的标准车轴给出，日常检测以轴颈上的单次读数为结果。重复性由 10 次读数求得。
  use: 适用于在所列环境下用本系统测量同规格轴颈。测量前应等温，使车轴与系统的温差不超过 0.2 K。
