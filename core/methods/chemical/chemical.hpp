#pragma once

#include <optional>
#include <span>

#include "catalog/chemicals.hpp"
#include "sheet/report.hpp"

/// Whether PVC-U resists a medium at its strength and temperature. Chemkor appendix 2.
namespace napor::chemical {

inline constexpr Field medium = choice(Term{"medium"}, chemicals::mediumIds).required();
inline constexpr Field concentration = number(Term{"concentration", Quantity::Share, "c"}, 0, 1);
inline constexpr Field solubility = number(Term{"solubility", Quantity::Share, "c_max"}, 0, 0.9);

inline constexpr Term resistance = Term{"resistanceGrade"}.as(Type::Choice);
inline constexpr Term hottest{"resistantUpTo", Quantity::Temperature, "t_max"};
inline constexpr Term margin{"temperatureMargin", Quantity::Number, "Deltat"};

inline constexpr CheckSpec heatCheck{Term{"resistant-at-temperature", Quantity::Temperature}, chemicals::source};
inline constexpr CheckSpec gradeCheck{Term{"resistant-at-all", Quantity::Count}, chemicals::source};

struct Input {
  /// Of one medium, from the weakest to the strongest.
  std::span<const chemicals::Row> rows;
  double temperature = 20;
  /// By mass.
  std::optional<double> share{};
  std::optional<double> solubility{};
};

/// Whether the medium's rows tell one concentration from another.
bool shareCounts(std::span<const chemicals::Row> rows);

/// Whether only a row that puts no figure to its solution could cover this share.
bool solubilityCounts(std::span<const chemicals::Row> rows, double share);

/// Judges by the weakest row that is at least this strong, at the next temperature up; with no share, by the worst row.
/// Returns that row, or null where the medium is stronger than any that was tested.
const chemicals::Row* assess(const Input& in, Report& report);

}  // namespace napor::chemical
