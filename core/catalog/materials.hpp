#pragma once

#include <array>
#include <span>
#include <string_view>

#include "base/source.hpp"
#include "base/table.hpp"

namespace napor {

/// A standard ratio of diameter to wall, with its nominal pressure at 20 °C in Pa; 0 where we have none.
struct WallSeries {
  double sdr = 0;
  double pressureClass = 0;
};

/// The factor on the pressure class against temperature in °C. The material is not rated above the last point.
struct Derating {
  std::span<const Point> points;
  /// Each point's factor holds up to its temperature, with no interpolation.
  bool stepped = false;
  Source source;
};

/// A pipe material. A `Datum` whose value is 0 is one that our sources do not give.
struct Material {
  std::string_view id;
  /// Its other names, folded and without spaces or hyphens.
  std::string_view spellings;
  bool polymer = false;
  Datum density{};
  Datum roughness{};
  Datum hazenWilliamsC{};
  Datum elasticModulus{};
  Datum longTermModulus{};
  Datum poisson{};
  Datum tensileStrength{};
  /// The modulus for wave speed. Where two sources differ it is the higher, which gives the higher surge.
  Datum surgeModulus{};
  /// Working plus surge pressure, as a multiple of the class.
  Datum recurringSurge{};
  Datum occasionalSurge{};
  /// m_i and m_k of TKP (8.37).
  Datum shortTestFactor{};
  Datum corrosionFactor{};
  /// MRS and C of Chemkor (3.4).
  Datum minimumStrength{};
  Datum designFactor{};
  /// From the thinnest wall to the thickest.
  std::span<const WallSeries> series{};
  Source classSource{};
  Derating derating{};
};

extern const Material pvcU, pe100, pe80, ppR, pp, steel, ductileIron;

inline constexpr auto materialIds =
    std::to_array<std::string_view>({"pvc-u", "pe-100", "pe-80", "pp-r", "pp", "steel", "ductile-iron"});

/// In the order of `materialIds`.
std::span<const Material* const> allMaterials();

/// `id` is one of `materialIds`.
const Material& materialOf(std::string_view id);

}  // namespace napor
