#pragma once

#include <array>
#include <optional>

#include "base/constants.hpp"
#include "base/source.hpp"
#include "catalog/pipes.hpp"

/// Laying and testing socketed PVC-U mains: Chemkor 5, 6 and 8.
namespace napor::site {

inline constexpr Source testSource{"Chemkor 5.6"};
inline constexpr double preliminaryTestFactor = 1.5;
inline constexpr double finalTestFactor = 1.3;
/// m. The second needs the design's justification, and is allowed no more leakage than the first.
inline constexpr double longestTestSection = 500;
inline constexpr double longestJustifiedSection = 1000;

/// Degrees in one socket. Chemkor 6.2.
inline constexpr double greatestJointAngle = 2;
/// In outer diameters. Chemkor 5.3.
inline constexpr double leastBendingRadius = 300;
/// Per kelvin. Chemkor table 3.1.
inline constexpr double thermalExpansion = 0.08e-3;
/// m. What table 8.1 counts for each pipe of a pack.
inline constexpr double pipeLength = 6;

struct SocketSize {
  double outerDiameterMm;
  /// mm. Tables 3.3 and 5.1.
  double socketLength;
  double winterInsertion;
  double summerInsertion;
  /// l/min for a kilometre. Table 5.2.
  double leakage;
  /// Table 8.1, which has no 90 mm pipe.
  int pipesInPack;
  /// kg, from SDR 41 to SDR 17; 0 where table 3.4 has none.
  std::array<double, 5> socketMass;
  /// mm. Table 3.3: l₁, from the mouth to the ring's groove; d₂ − d₁; and the spigot's chamfer a.
  double mouth;
  double grooveWidening;
  double chamfer;
};

inline constexpr auto socketSizes = std::to_array<SocketSize>({
    {90, 110.5, 95, 100, 0.6, 0, {0, 0, 0.203, 0.243, 0.302}, 15, 20, 8},
    {110, 116, 101, 106, 0.7, 50, {0, 0.244, 0.301, 0.269, 0.468}, 17, 21.7, 10},
    {160, 134.5, 119, 124, 1.05, 28, {0.474, 0.578, 0.722, 0.895, 1.09}, 22, 25, 14},
    {225, 154, 139, 144, 1.4, 15, {1.03, 1.27, 1.58, 1.96, 2.39}, 27, 28.1, 20},
    {315, 184, 169, 174, 1.7, 6, {2.36, 2.95, 3.64, 4.48, 5.52}, 35, 34.5, 26},
    {400, 220, 205, 210, 1.95, 3, {4.63, 5.84, 7.27, 9.13, 0}, 52, 40.9, 35},
    {500, 255, 240, 245, 2.2, 2, {8.36, 10.43, 13.1, 16.4, 0}, 65, 47, 39},
});

inline const SocketSize* socketOf(const Pipe& pipe) {
  for (const SocketSize& size : socketSizes) {
    if (pipe.material == &pvcU && sameSize(size.outerDiameterMm / 1000, pipe.outerDiameter)) return &size;
  }
  return nullptr;
}

/// kg; 0 where it is not printed.
inline double socketMassOf(const Pipe& pipe) {
  const SocketSize* size = socketOf(pipe);
  for (std::size_t i = 0; size != nullptr && pipe.printedMass > 0 && i < size->socketMass.size(); ++i) {
    if (pvcU.series[i].sdr == pipe.sdr) return size->socketMass[i];
  }
  return 0;
}

/// m³/s that a kilometre may leak, where table 5.2 has the pipe.
inline std::optional<double> leakagePerKilometre(const Pipe& pipe) {
  const SocketSize* size = socketOf(pipe);
  return size != nullptr ? std::optional(size->leakage / 60e3) : std::nullopt;
}

constexpr double allowedLeakage(double perKilometre, double length) {
  return perKilometre * (length < longestTestSection ? length : longestTestSection) / 1000;
}

}  // namespace napor::site
