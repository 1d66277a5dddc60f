#pragma once

#include <span>
#include <string>
#include <string_view>

#include "base/source.hpp"

namespace napor {

/// A moulded or formed PVC-U fitting of Chemkor appendix 5.
struct PvcFitting {
  std::string_view kind;
  double outerDiameterMm = 0;
  /// The other end as the table prints it: a diameter or a flange's DN in mm, a thread in inches; 0 if there is none.
  double outlet = 0;
  /// Degrees, for a bend.
  double angle = 0;
  /// kg; 0 where the table gives none.
  double mass = 0;

  /// As it is ordered: '160×110', '160, 45°', '160×DN150'.
  [[nodiscard]] std::string size() const;
};

/// Every one of them is SDR 26, whatever the class of the pipe.
inline constexpr Datum pvcFittingClass{1e6, "Chemkor 3.2"};

std::span<const PvcFitting> pvcFittings();

}  // namespace napor
