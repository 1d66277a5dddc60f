#pragma once

#include <array>
#include <string_view>

namespace napor {

/// A soil as a site report names it, with its row in each of the other tables of soils.
struct SiteSoil {
  std::string_view id;
  /// Of Chemkor table 4.4, which names the same soils. Empty for peat, which it lacks.
  std::string_view group;
  /// Ours: the nearest row of the tables of bearing, of trench walls and of TKP 8.3; in doubt, the safer one.
  std::string_view bearing;
  std::string_view walls;
  std::string_view elastic;
};

inline constexpr auto siteSoils = std::to_array<SiteSoil>({
    {"coarse-sand", "I", "sand", "sand", "medium-sand"},
    {"fine-sand", "II", "sand", "sand", "fine-sand"},
    {"silty-sand", "III", "sandy-silt", "sand", "silty-sand"},
    {"sandy-loam", "III", "silt", "sandy-loam", "clay"},
    {"soft-loam", "IV", "soft-clay", "loam", "clay"},
    {"loam", "IV", "sandy-silt", "loam", "clay"},
    {"hard-loam", "V", "sandy-clay", "loam", "clay"},
    {"soft-clay", "VI", "soft-clay", "clay", "clay"},
    {"hard-clay", "VI", "hard-clay", "clay", "clay"},
    {"peat", "", "muck", "loose-fill", "silty-sand"},
});

}  // namespace napor
