#pragma once

#include <cmath>

#include "solvers/network/inp.hpp"
#include "solvers/network/inp_lines.hpp"

namespace napor {

/// A figure at the edge of the reader's range may pass that edge in the export's units. No other fault is allowed.
inline bool readsBack(std::string_view exported) {
  const std::optional<network::Fault> fault = network::readInp(exported).fault;
  if (!fault) return true;
  const double figure = network::inp::numberIn(fault->text).value_or(0);
  return fault->code == "inp-out-of-range" && (std::abs(figure) > 1e12 || (figure > 0 && figure < 1e-4));
}

}  // namespace napor
