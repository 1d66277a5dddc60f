#pragma once

namespace napor {

/// Under less cover only one lorry bears on the pipe, m. ProKan appendix Б.
inline constexpr double twoLorriesFrom = 0.75;
/// From this cover on the spread prints of two lorries' wheels merge, m. ProKan (П.Б.7).
inline constexpr double printsMergeFrom = 0.756;

/// ProKan (П.Б.1) to (П.Б.7), in SI.
struct WheelLoad {
  double impactFactor, oneWheelShare, twoLorriesShare;
  /// On one metre of pipe, from the greater share that applies.
  double lineLoad;
  double dynamicFactor, spreadLength, spreadWidth, spreadPressure;
  /// The greater of the two methods, on the pipe's plan.
  double pressure;
};

WheelLoad wheelLoadOn(double outerDiameter, double cover, double wheelForce);

}  // namespace napor
