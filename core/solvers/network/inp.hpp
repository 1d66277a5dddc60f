#pragma once

#include <string>

#include "solvers/network/solver.hpp"

namespace napor::network {

struct InpFile {
  /// As it stands at time zero. Its ids point into the text.
  Network network;
  /// Note codes for what the file asks and we do not compute, or compute otherwise than EPANET may.
  std::vector<std::string_view> leftOut;
  std::optional<Fault> fault;
};

InpFile readInp(std::string_view text);

/// The network at this moment, in l/s and metres. A law that EPANET lacks, or a pipe in two sizes, is written as the
/// Hazen–Williams C that loses the same head at the solved flow.
std::string writeInp(const Network& network, const Solution& solution);

}  // namespace napor::network
