#pragma once

#include <array>
#include <span>
#include <string_view>

#include "base/source.hpp"

/// How PVC-U stands up to other media than water.
namespace napor::chemicals {

inline constexpr Source source{"Chemkor appendix 2"};
inline constexpr std::array<double, 3> temperatures{20, 40, 60};

/// From the best to the worst. `Unlisted` is a temperature that the table passes over.
enum class Grade { Resistant, Limited, Unsuitable, Unknown, Unlisted };
inline constexpr auto gradeIds =
    std::to_array<std::string_view>({"resistant", "limited", "unsuitable", "no-data", "unlisted"});

enum class Form { Solution, Dilute, Saturated, AnySolution, Pure, Gas, AsItComes };
inline constexpr auto formIds =
    std::to_array<std::string_view>({"solution", "dilute", "saturated", "any-solution", "pure", "gas", "as-it-comes"});

constexpr std::string_view idOf(Grade grade) { return gradeIds[static_cast<std::size_t>(grade)]; }
constexpr std::string_view idOf(Form form) { return formIds[static_cast<std::size_t>(form)]; }

struct Row {
  std::string_view medium;
  Form form;
  /// Of a solution.
  double percent;
  /// A letter for each of the temperatures, in the order of `Grade`: R, L, N, U, or a dash.
  std::string_view grades;

  [[nodiscard]] constexpr Grade at(std::size_t column) const {
    return static_cast<Grade>(std::string_view("RLNU-").find(grades[column]));
  }
};

/// Each medium's rows go from the weakest to the strongest. The table's "40 °C %" of nitric acid is read as 40 %, and
/// its "110 %" of menthol as pure.
inline constexpr auto rows = std::to_array<Row>({
    {"nitric-acid", Form::Solution, 6.31, "RRR"},
    {"nitric-acid", Form::Solution, 40, "RRL"},
    {"ammonia-gas", Form::Gas, 0, "RRR"},
    {"ammonia-water", Form::Saturated, 0, "-RL"},
    {"ammonium-sulphate", Form::Saturated, 0, "RRL"},
    {"ammonium-chloride", Form::Saturated, 0, "-RL"},
    {"petrol", Form::Pure, 0, "RRR"},
    {"benzoic-acid", Form::AnySolution, 0, "RRL"},
    {"boric-acid", Form::AnySolution, 0, "-RL"},
    {"bromine-water", Form::Saturated, 0, "RLU"},
    {"hydrobromic-acid", Form::Solution, 50, "RRR"},
    {"tartaric-acid", Form::AnySolution, 0, "RRL"},
    {"wine", Form::AsItComes, 0, "RUU"},
    {"hydrogen-peroxide", Form::Solution, 30, "RRU"},
    {"hydrogen-peroxide", Form::Solution, 90, "UU-"},
    {"hexane", Form::Pure, 0, "RUU"},
    {"ethylene-glycol", Form::Pure, 0, "R-R"},
    {"glycolic-acid", Form::Solution, 37, "RUU"},
    {"glycerol", Form::Pure, 0, "-RR"},
    {"dimethylamine", Form::Pure, 0, "L--"},
    {"diethylamine", Form::Pure, 0, "L--"},
    {"tannic-acid", Form::AnySolution, 0, "RNR"},
    {"gelatine", Form::AnySolution, 0, "-RR"},
    {"potassium-iodide", Form::Saturated, 0, "RRR"},
    {"potassium-carbonate", Form::Saturated, 0, "-RR"},
    {"potassium-nitrate", Form::Solution, 50, "-RR"},
    {"potassium-permanganate", Form::Saturated, 0, "RRL"},
    {"potassium-sulphate", Form::AnySolution, 0, "RRR"},
    {"potassium-cyanide", Form::Saturated, 0, "-RR"},
    {"potassium-chloride", Form::Saturated, 0, "-RL"},
    {"camphor", Form::AsItComes, 0, "R-N"},
    {"oxygen", Form::AsItComes, 0, "RRR"},
    {"silicic-acid", Form::AsItComes, 0, "--R"},
    {"fluorosilicic-acid", Form::Solution, 32, "RRR"},
    {"fluorosilicic-acid", Form::Solution, 90, "U-U"},
    {"citric-acid", Form::Solution, 10, "RRL"},
    {"magnesium-salts", Form::AnySolution, 0, "-RL"},
    {"fuel-oil", Form::AsItComes, 0, "RL-"},
    {"vegetable-oils", Form::AsItComes, 0, "RLU"},
    {"camphor-oil", Form::AsItComes, 0, "R--"},
    {"mineral-oil", Form::AsItComes, 0, "RRR"},
    {"motor-oil", Form::AsItComes, 0, "U-N"},
    {"copper-salts", Form::AnySolution, 0, "RRL"},
    {"menthol", Form::Pure, 0, "L-N"},
    {"methane", Form::Pure, 0, "R-R"},
    {"methanol", Form::AsItComes, 0, "RRL"},
    {"methylamine", Form::Solution, 32, "L-N"},
    {"milk", Form::AsItComes, 0, "RRR"},
    {"lactic-acid", Form::Solution, 90, "RLN"},
    {"urea", Form::Solution, 30, "-RR"},
    {"formic-acid", Form::Solution, 50, "RRL"},
    {"formic-acid", Form::Pure, 0, "RLN"},
    {"soap-solution", Form::AnySolution, 0, "--R"},
    {"arsenic-acid", Form::Solution, 80, "-RL"},
    {"sodium-hydroxide", Form::Solution, 10, "-RL"},
    {"sodium-hydroxide", Form::Solution, 30, "RRL"},
    {"sodium-hydroxide", Form::Solution, 50, "RRR"},
    {"sodium-hydroxide", Form::Saturated, 0, "R-R"},
    {"sodium-hydrosulphite", Form::Solution, 10, "RRR"},
    {"sodium-iodide", Form::AnySolution, 0, "RRL"},
    {"sodium-carbonate", Form::Saturated, 0, "--R"},
    {"sodium-nitrate", Form::Saturated, 0, "-RL"},
    {"sodium-bicarbonate", Form::Saturated, 0, "RRR"},
    {"sodium-sulphate", Form::Saturated, 0, "RRL"},
    {"sodium-sulphite", Form::Saturated, 0, "RRL"},
    {"sodium-nitrite", Form::Saturated, 0, "R--"},
    {"oleic-acid", Form::Pure, 0, "RRR"},
    {"flue-gas", Form::AsItComes, 0, "--R"},
    {"perchloroethylene", Form::Pure, 0, "NNN"},
    {"propylene-oxide", Form::Pure, 0, "L--"},
    {"mercury", Form::Pure, 0, "RRR"},
    {"sugar-syrup", Form::AsItComes, 0, "-RL"},
    {"lead-acetate", Form::Saturated, 0, "RRR"},
    {"silver-salts", Form::Saturated, 0, "-RL"},
    {"sulphuric-acid", Form::Solution, 40, "RRL"},
    {"sulphuric-acid", Form::Solution, 60, "RRR"},
    {"sulphuric-acid", Form::Solution, 80, "RRR"},
    {"sulphuric-acid", Form::Solution, 90, "R-N"},
    {"sulphuric-acid", Form::Solution, 96, "R-L"},
    {"hydrogen-sulphide-gas", Form::Gas, 0, "RRR"},
    {"hydrogen-sulphide-water", Form::Saturated, 0, "RRL"},
    {"silicone-oils", Form::AsItComes, 0, "RL-"},
    {"hydrocyanic-acid", Form::Pure, 0, "RRL"},
    {"hydrochloric-acid", Form::Solution, 5, "RLL"},
    {"hydrochloric-acid", Form::Solution, 10, "RRL"},
    {"hydrochloric-acid", Form::Solution, 30, "RRL"},
    {"hydrochloric-acid", Form::Solution, 36, "RRL"},
    {"stearic-acid", Form::Pure, 0, "RRR"},
    {"acetic-acid", Form::Solution, 10, "RR-"},
    {"acetic-acid", Form::Solution, 50, "RRU"},
    {"acetic-acid", Form::Pure, 0, "LNU"},
    {"acetic-anhydride", Form::Pure, 0, "NU-"},
    {"phosphoric-acid", Form::Solution, 30, "RRR"},
    {"phosphoric-acid", Form::Solution, 50, "RRR"},
    {"phosphoric-acid", Form::Solution, 85, "RRL"},
    {"photographic-emulsion", Form::AsItComes, 0, "RR-"},
    {"photographic-fixer", Form::AsItComes, 0, "RR-"},
    {"fruit-juices", Form::AsItComes, 0, "RRR"},
    {"chloroform", Form::Pure, 0, "N-N"},
    {"chromic-acid", Form::Solution, 50, "RRL"},
    {"zinc-salts", Form::AnySolution, 0, "-RR"},
    {"oxalic-acid", Form::Dilute, 0, "RRR"},
    {"ethanol", Form::Solution, 96, "-RL"},
    {"malic-acid", Form::Solution, 1, "RUU"},
    {"succinic-acid", Form::AsItComes, 0, "RRR"},
});

inline constexpr auto mediumIds = [] {
  std::array<std::string_view, 87> ids;
  std::size_t count = 0;
  for (const Row& row : rows) {
    if (count == 0 || ids[count - 1] != row.medium) ids[count++] = row.medium;
  }
  return ids;
}();
static_assert(mediumIds.back() == rows.back().medium);

std::span<const Row> rowsOf(std::string_view medium);

struct Solubility {
  std::string_view id;
  /// By mass, in a saturated solution at 20 °C.
  double percent;
};

inline constexpr Source solubilitySource{"published data", Standing::Unconfirmed};

/// Of the media that the table names only as saturated or as any solution. A family of salts has no one figure.
inline constexpr auto solubilities = std::to_array<Solubility>({
    {"ammonia-water", 34.6},
    {"ammonium-sulphate", 42.9},
    {"ammonium-chloride", 27.3},
    {"benzoic-acid", 0.289},
    {"boric-acid", 4.77},
    {"bromine-water", 3.43},
    {"tartaric-acid", 58.2},
    {"potassium-iodide", 59},
    {"potassium-carbonate", 52.3},
    {"potassium-permanganate", 5.96},
    {"potassium-sulphate", 9.95},
    {"potassium-cyanide", 40.4},
    {"potassium-chloride", 25.4},
    {"sodium-hydroxide", 46},
    {"sodium-iodide", 63.9},
    {"sodium-carbonate", 17.9},
    {"sodium-nitrate", 46.6},
    {"sodium-bicarbonate", 8.73},
    {"sodium-sulphate", 16.1},
    {"sodium-sulphite", 20.9},
    {"sodium-nitrite", 45.1},
    {"lead-acetate", 30.7},
    {"hydrogen-sulphide-water", 0.384},
});

}  // namespace napor::chemicals
