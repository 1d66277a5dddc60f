#pragma once

#include <array>
#include <string_view>

#include "base/source.hpp"

namespace napor {

struct SoilGroup {
  std::string_view id;
  /// N/m³
  double unitWeight = 0;
  /// Modulus of deformation as backfill, Pa, by `Compaction::column`.
  std::array<double, 3> modulus{};
};

inline constexpr Source soilGroupSource{"Chemkor table 4.4"};

/// From the stiffest to the softest.
inline constexpr auto soilGroups = std::to_array<SoilGroup>({
    {"I", 17e3, {8e6, 16e6, 26e6}},
    {"II", 17.5e3, {6e6, 12e6, 18e6}},
    {"III", 18e3, {5e6, 7.5e6, 10e6}},
    {"IV", 18e3, {3.5e6, 5.5e6, 8e6}},
    {"V", 18.5e3, {2.5e6, 5e6, 7.5e6}},
    {"VI", 19e3, {1.2e6, 2.5e6, 3.5e6}},
});

struct Compaction {
  std::string_view id;
  std::size_t column = 0;
  /// Chemkor table 4.3: deflection from storage and laying, for G₀ up to 276 kPa, up to 290 kPa, and above.
  std::array<double, 3> layingDeflection{};
};

inline constexpr auto compactions = std::to_array<Compaction>({
    {"normal", 0, {0.06, 0.04, 0.02}},
    {"raised", 1, {0.04, 0.03, 0.02}},
    {"dense", 2, {0.03, 0.02, 0.01}},
});

struct Supervision {
  std::string_view id;
  /// K_σ of Chemkor (4.10).
  double beddingFactor = 0;
  /// K_w of Chemkor (4.12).
  double deflectionFactor = 0;
};

inline constexpr auto supervisions = std::to_array<Supervision>({
    {"careful", 0.75, 0.09},
    {"periodic", 1, 0.11},
    {"none", 1.5, 0.13},
});

struct BearingSoil {
  std::string_view id;
  /// Pa, to be used with a safety factor of 1.5. Other published tables are up to four times lower.
  double bearing = 0;
};

inline constexpr Source bearingSoilSource{"published data", Standing::TranscribedOnce};

inline constexpr auto bearingSoils = std::to_array<BearingSoil>({
    {"muck", 0},
    {"soft-clay", 48e3},
    {"silt", 72e3},
    {"sandy-silt", 144e3},
    {"sand", 192e3},
    {"sandy-clay", 287e3},
    {"hard-clay", 431e3},
});

struct ElasticSoil {
  std::string_view id;
  /// Pa
  double modulus = 0;
  double poisson = 0;
};

inline constexpr Source elasticSoilSource{"TKP table 8.3"};

/// The table gives clay 0.35 to 0.40; the lower figure makes the faster wave.
inline constexpr auto elasticSoils = std::to_array<ElasticSoil>({
    {"gravel", 40e6, 0.27},
    {"medium-sand", 40e6, 0.30},
    {"fine-sand", 30e6, 0.30},
    {"silty-sand", 12e6, 0.30},
    {"clay", 20e6, 0.35},
});

}  // namespace napor
