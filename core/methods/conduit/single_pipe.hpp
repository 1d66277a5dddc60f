#pragma once

#include "methods/conduit/conduit.hpp"

namespace napor::conduit {

/// Two of the three, and 0 for the one that is sought.
struct Duty {
  double flow = 0;
  double slope = 0;
  double fill = 0;
};

struct Input {
  const Pipe* pipe = nullptr;
  Options options;
  Duty duty;
};

/// Finds the third.
Running complete(const Conduit& pipe, const Duty& duty);

/// One pipe at one duty: its flow, its checks, and the slope or the size that would pass.
Running analyse(const Input& in, Report& report);

}  // namespace napor::conduit
