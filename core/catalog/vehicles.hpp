#pragma once

#include <array>
#include <span>
#include <string_view>

#include "base/source.hpp"

namespace napor {

/// Two equal prints side by side, of wheels or tracks. Metres and newtons.
struct Axle {
  double position = 0;
  double load = 0;
  double printLength = 0;
  double printWidth = 0;
};

struct Vehicle {
  std::span<const Axle> axles;
  /// Between the centres of the left and right prints, m.
  double gauge = 0;
  double loadFactor = 1;
};

// Weights and outlines are ProKan table 9.1. Axle loads and spacings were seen in one transcription; the prints are
// unconfirmed, but add up to those outlines.
inline constexpr auto nk80Axles = std::to_array<Axle>(
    {{0, 785e3 / 4, 0.2, 0.8}, {1.2, 785e3 / 4, 0.2, 0.8}, {2.4, 785e3 / 4, 0.2, 0.8}, {3.6, 785e3 / 4, 0.2, 0.8}});
inline constexpr auto ng60Axles = std::to_array<Axle>({{0, 589e3, 5, 0.7}});
inline constexpr auto n30Axles =
    std::to_array<Axle>({{0, 294e3 / 5, 0.2, 0.3}, {6, 2 * 294e3 / 5, 0.2, 0.6}, {7.6, 2 * 294e3 / 5, 0.2, 0.6}});

inline constexpr Vehicle nk80{nk80Axles, 2.7, 1.1};
inline constexpr Vehicle ng60{ng60Axles, 2.6, 1.1};
inline constexpr Vehicle n30{n30Axles, 1.9, 1.4};

/// What may stand over the pipe. Of two vehicles the one that presses harder counts.
struct Traffic {
  std::string_view id;
  std::array<const Vehicle*, 2> vehicles{};
};

/// `road` and `roadside` are the pairs that Chemkor 4.2 prescribes. Н-30 stands in for the lighter Н-18.
inline constexpr auto traffics = std::to_array<Traffic>({
    {"none", {}},
    {"road", {&nk80, &n30}},
    {"roadside", {&ng60, &n30}},
    {"nk-80", {&nk80}},
    {"ng-60", {&ng60}},
    {"n-30", {&n30}},
    {"n-18", {&n30}},
});

inline constexpr Datum pressureWithoutVehicles{5e3, "Chemkor 4.2"};

}  // namespace napor
