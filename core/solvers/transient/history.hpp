#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "solvers/transient/outcome.hpp"

namespace napor::transient {

/// Thins a history as it is made. Of each span it keeps the moments at which either head is highest and lowest.
class History {
 public:
  History(std::size_t steps, std::size_t spans)
      : spans_(std::max<std::size_t>(spans, 1)), spanLength_(steps / spans_ + 1) {}

  void add(const Sample& sample) {
    if (kept_.empty()) kept_.push_back(sample);
    const std::array<double, 4> heights{sample.deviceHead, -sample.deviceHead, sample.probeHead, -sample.probeHead};
    for (std::size_t i = 0; i < heights.size(); ++i) {
      // On a level stretch, rounding would pick moments at random. The very highest is kept to its last digit.
      constexpr double rounding = 1e-9;
      if (heights[i] > std::min(records_[i], spanHeights_[i] + rounding) || inSpan_ == 0) {
        extremes_[i] = sample;
        spanHeights_[i] = heights[i];
        records_[i] = std::max(records_[i], heights[i]);
      }
    }
    if (++inSpan_ == spanLength_) closeSpan();
  }

  std::vector<Sample> finish() {
    if (inSpan_ > 0) closeSpan();
    return std::move(kept_);
  }

 private:
  void closeSpan() {
    for (auto* next = extremes_.begin(); next != extremes_.end(); ++next) {
      std::iter_swap(next, std::min_element(next, extremes_.end(),
                                            [](const Sample& a, const Sample& b) { return a.time < b.time; }));
      if (next->time > kept_.back().time) kept_.push_back(*next);
    }
    // A run that outlasts its plan takes longer spans.
    samples_ += inSpan_;
    spanLength_ = std::max(spanLength_, samples_ / spans_);
    inSpan_ = 0;
  }

  std::size_t spans_;
  std::size_t spanLength_;
  std::size_t samples_ = 0;
  std::size_t inSpan_ = 0;
  std::array<Sample, 4> extremes_{};
  /// Of those moments, and of the whole history.
  std::array<double, 4> spanHeights_{};
  std::array<double, 4> records_{-HUGE_VAL, -HUGE_VAL, -HUGE_VAL, -HUGE_VAL};
  std::vector<Sample> kept_;
};

}  // namespace napor::transient
