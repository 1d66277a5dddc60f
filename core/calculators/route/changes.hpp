#pragma once

#include <vector>

#include "calculators/route/fields.hpp"

namespace napor::route {

/// What is known of one design of a job.
struct Attempt {
  /// The job's inputs.
  Part job;
  Report checks = Report();
  /// The head that its start lacks, m.
  double shortfall = 0;
  double unitWeight = 0;
  const Material* material = nullptr;
};

/// Inputs that may mend one check. An absent value removes its field.
struct Change {
  const CheckSpec* check = nullptr;
  Record values;
};

/// Those that differ from the job, the cheapest and likeliest first.
std::vector<Change> changesFor(const Attempt& failed);

}  // namespace napor::route
