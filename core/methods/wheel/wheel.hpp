#pragma once

#include "methods/common/fields.hpp"

/// What a lorry's wheel puts on a buried pipe. ProKan appendix Б.
namespace napor::wheel {

inline constexpr Field force = number(Term{"wheelForce", Quantity::Force, "G"}, 1, 5e6).usually(1e3, 1e6);

inline constexpr Term trafficPressure{"trafficPressure", Quantity::Load, "q_traffic"};
inline constexpr Term lineLoad{"liveLoad", Quantity::ForcePerLength, "G_D"};
inline constexpr Term spreadPressure{"spreadPressure", Quantity::Load, "q"};
inline constexpr Term impactFactor{"impactFactor", Quantity::Number, "I_f"};
inline constexpr Term oneWheelShare{"oneWheelShare", Quantity::Number, "C_1"};
inline constexpr Term twoLorriesShare{"twoLorriesShare", Quantity::Number, "C_2"};
inline constexpr Term spreadLength{"spreadLength", Quantity::Length, "L_1"};
inline constexpr Term spreadWidth{"spreadWidth", Quantity::Length, "L_2"};

struct Input {
  double outerDiameter = 0;
  double cover = 0;
  double force = 0;
};

/// On the pipe's plan, Pa: the greater of the source's two methods.
double pressureOn(const Input& in, Report& report);

/// The same against the cover, over the usual depths and this one.
std::vector<Point> pressureByCover(Input in);

}  // namespace napor::wheel
