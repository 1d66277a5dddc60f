#pragma once

#include <array>
#include <string_view>

#include "base/source.hpp"

namespace napor {

/// A row of Heating table П1.1: A in 10⁻⁴ Pa/(kg/h)², and λ/d in 1/m.
struct DynamicCharacteristic {
  double boreMm;
  double dynamicPressure;
  double reducedFriction;
};

inline constexpr Source characteristicSource{"Heating appendix 1"};

inline constexpr auto dynamicCharacteristics = std::to_array<DynamicCharacteristic>({
    {12.6, 26.5, 3.6},
    {15.7, 10.6, 2.7},
    {21.2, 3.19, 1.8},
    {27.1, 1.23, 1.4},
    {35.9, 0.39, 1.0},
    {41, 0.23, 0.8},
    {53, 0.082, 0.55},
    {49, 0.113, 0.6},
    {70, 0.0269, 0.4},
    {82, 0.0142, 0.3},
    {100, 0.00642, 0.23},
    {125, 0.00265, 0.18},
    {149, 0.00135, 0.15},
});

/// The columns of Heating appendix 2, DN 10 to 50, by the bores of GOST 3262 in mm.
using ByDn = std::array<double, 7>;
inline constexpr ByDn ordinaryBores{12.6, 15.7, 21.2, 27.1, 35.9, 41, 53};
inline constexpr ByDn lightBores{13, 16.3, 21.8, 27.9, 36.7, 42, 54};

/// ζ on the velocity in the pipe; 0 where the table has none.
struct HeatingFitting {
  enum class Kind {
    Part,
    /// A radiator or a convector whose loss lies in its own channels, so that its ζ grows as the pipe's bore⁴.
    Channels,
    Radiator,
  };

  std::string_view id;
  Kind kind;
  ByDn ordinary;
  /// For light pipes, where the table has a second figure.
  ByDn light{};
};

inline constexpr Source heatingFittingSource{"Heating appendix 2"};

constexpr ByDn atAnyDn(double zeta) { return {zeta, zeta, zeta, zeta, zeta, zeta, zeta}; }

/// The emitters come first. Where two tables list an item, the measured table П2.2 is taken; convectors of table П2.1
/// are at their mean length.
inline constexpr auto heatingFittings = [] {
  constexpr auto part = HeatingFitting::Kind::Part;
  constexpr auto channels = HeatingFitting::Kind::Channels;
  constexpr auto radiator = HeatingFitting::Kind::Radiator;
  return std::to_array<HeatingFitting>({
      {"cast-iron-radiator", radiator, {1.2, 1.3, 1.4, 1.5}},
      {"two-column-radiator", radiator, atAnyDn(2)},
      {"panel-rsv", channels, {0.25, 0.6, 2.0, 5.3}, {0.28, 0.75, 2.4, 6.0}},
      {"panel-rsg2", channels, {0.52, 1.2, 4.1, 11.0}, {0.58, 1.5, 4.8, 12.3}},
      {"panel-rsg4", channels, {0.67, 1.6, 5.4, 14.4}, {0.76, 2.0, 6.4, 16.2}},
      {"convector-kv20", channels, {5.6, 13.5, 45, 120}, {6.4, 16.9, 53, 135}},
      {"convector-ritm", channels, {0.41, 0.94, 3.2, 8.5}, {0.46, 1.2, 3.8, 9.6}},
      {"ritm-1370-end", channels, {0.8, 1.9, 6.2, 16.6}},
      {"ritm-1370-through", channels, {0.5, 1.1, 3.8, 10.1}},
      {"ritm-915-through", channels, {0.3, 0.8, 2.6, 6.9}},
      {"ritm-2140-end", channels, {1.0, 2.4, 7.9, 21.1}},
      {"ritm-2140-through", channels, {0.7, 1.7, 5.7, 15.2}},
      {"sever-through", channels, {0.45, 1.1, 3.6, 9.6}, {0.51, 1.3, 4.2, 10.8}},
      {"sever-end", channels, {0.86, 2.1, 6.9, 18.3}, {0.97, 2.6, 8.1, 20.6}},
      {"komfort-through", channels, {0.38, 0.9, 3.0, 8.0}, {0.42, 1.1, 3.5, 9.0}},
      {"komfort-end", channels, {0.68, 1.6, 5.4, 14.4}, {0.76, 2.0, 6.4, 16.2}},
      {"akkord-through", channels, {0.50, 1.2, 4.0, 10.7}, {0.57, 1.5, 4.7, 12.1}},
      {"akkord-end", channels, {0.85, 2.0, 6.8, 18.1}, {0.96, 2.6, 8.0, 20.4}},
      {"akkord-two-row", channels, {2.1, 5.0, 16.6, 44.3}, {2.3, 6.2, 19.6, 49.8}},
      {"universal-through", channels, {0.26, 0.6, 2.1, 5.6}},
      {"universal-end", channels, {0.75, 1.9, 6.3, 16.2}},
      {"universal-s-through", channels, {0.34, 0.81, 2.7, 7.2}},
      {"universal-s-end", channels, {1.73, 4.2, 13.9, 37}},
      {"elbow", part, {2, 1.5, 1.5, 1, 1, 0.5, 0.5}},
      {"bent-bend", part, {0.9, 0.8, 0.6, 0.5, 0.5, 0.4, 0.3}},
      {"bent-offset", part, {0.9, 0.8, 0.7, 0.6, 0.6, 0.6, 0.6}},
      {"bent-crossover", part, {2.5, 2.0, 1.2, 0.6, 0.4, 0.4, 0.4}},
      {"crossover", part, {4, 3, 2, 2, 2, 2, 2}},
      {"setback", part, atAnyDn(0.5)},
      {"narrow-return-bend", part, atAnyDn(2)},
      {"wide-return-bend", part, atAnyDn(1)},
      {"tee-through", part, atAnyDn(1)},
      {"tee-branch", part, atAnyDn(1.5)},
      {"tee-counterflow", part, atAnyDn(3)},
      {"cross-through", part, atAnyDn(2)},
      {"cross-turn", part, atAnyDn(3)},
      {"sudden-widening", part, atAnyDn(1)},
      {"sudden-narrowing", part, atAnyDn(0.5)},
      {"bent-expansion-loop", part, {5.2, 4.5, 3.0, 2.5, 2.0, 1.8, 1.8}},
      {"expansion-loop", part, atAnyDn(2)},
      {"gland-compensator", part, atAnyDn(0.5)},
      {"three-way-cock-through", part, {4, 3.5, 3}, {4.5, 4.4, 3.5}},
      {"three-way-cock-turn", part, {4.5, 4.5, 3}},
      {"regulating-cock", part, {4, 3.5, 3}, {4.5, 4.4, 3.5}},
      {"double-regulating-cock", part, {18, 14, 13}, {20.4, 17.5, 15.4}},
      {"cone-cock", part, {0, 3.5, 1.5, 1.5}, {0, 4.4, 1.8, 1.7}},
      {"plug-cock", part, {5, 4, 2, 2, 2}},
      {"globe-valve", part, {20, 15.9, 10.5, 9.3, 8.6, 7.6, 6.9}, {20, 19.9, 12.4, 10.4, 9.4, 8.4, 7.4}},
      {"oblique-valve", part, {3, 3, 3, 3, 2.5, 2.5, 2}},
      {"gate-valve", part, atAnyDn(0.5)},
      {"air-collector", part, atAnyDn(1.5)},
      {"mud-trap", part, atAnyDn(10)},
      {"cast-iron-boiler", part, atAnyDn(2.5)},
      {"steel-boiler", part, atAnyDn(2)},
  });
}();

inline constexpr std::size_t emitterCount = 23;
static_assert(heatingFittings[emitterCount].id == "elbow");

}  // namespace napor
