#pragma once

#include <array>
#include <span>
#include <string_view>

#include "base/source.hpp"
#include "base/table.hpp"

namespace napor {

/// Loss coefficient ζ (y) against the closed share of the stroke (x).
struct ValveKind {
  std::string_view id;
  std::span<const Point> curve;
  Source source;
};

inline constexpr auto gateCurve = std::to_array<Point>({{0, 0.05},
                                                        {0.1, 0.11},
                                                        {0.2, 0.31},
                                                        {0.3, 0.67},
                                                        {0.4, 1.23},
                                                        {0.5, 2.35},
                                                        {0.6, 4.7},
                                                        {0.7, 11},
                                                        {0.8, 33},
                                                        {0.85, 77},
                                                        {0.9, 200}});

inline constexpr auto endGateCurve = std::to_array<Point>({{0, 0.11},
                                                           {0.1, 0.21},
                                                           {0.2, 0.75},
                                                           {0.3, 1.4},
                                                           {0.4, 2.3},
                                                           {0.5, 3.85},
                                                           {0.6, 7.1},
                                                           {0.7, 14.2},
                                                           {0.8, 36},
                                                           {0.85, 64},
                                                           {0.9, 200}});

// A disc's stroke is 90°. The table has no figure for the full-bore disc at 0°, so that at 10° holds until then.
inline constexpr auto butterflyCurve = std::to_array<Point>(
    {{1.0 / 9, 0.52}, {2.0 / 9, 1.54}, {3.0 / 9, 4.5}, {4.0 / 9, 11}, {5.0 / 9, 29}, {6.0 / 9, 108}, {7.0 / 9, 625}});

inline constexpr auto smallButterflyCurve = std::to_array<Point>({{0, 0.6},
                                                                  {1.0 / 9, 0.85},
                                                                  {2.0 / 9, 1.7},
                                                                  {3.0 / 9, 4},
                                                                  {4.0 / 9, 9.4},
                                                                  {5.0 / 9, 24},
                                                                  {6.0 / 9, 67},
                                                                  {7.0 / 9, 215},
                                                                  {7.5 / 9, 400}});

/// The last has no curve of its own: the user gives one.
inline constexpr auto valveKinds = std::to_array<ValveKind>({
    {"gate", gateCurve, "TKP table Г.1"},
    {"end-gate", endGateCurve, "TKP table Г.1"},
    {"butterfly", butterflyCurve, "TKP table Г.2"},
    {"small-butterfly", smallButterflyCurve, "TKP table Г.2"},
    {"custom", {}, "given"},
});

}  // namespace napor
