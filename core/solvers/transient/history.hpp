#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "solvers/transient/outcome.hpp"

namespace napor::transient {

/// Thins a history as it is made. Of each span it keeps the moments at which either head is highest and lowest.
class History {
 public:
  History(std::size_t steps, std::size_t spans)
      : spans_(std::max<std::size_t>(spans, 1)), spanLength_(steps / spans_ + 1) {}

  void add(const Sample& sample) {
    constexpr double rounding = 1e-9;  // m
    if (kept_.empty()) kept_.push_back(sample);
    if (inSpan_ == 0) extremes_.fill(sample);
    if (sample.deviceHead > extremes_[0].deviceHead) extremes_[0] = sample;
    if (sample.deviceHead < extremes_[1].deviceHead) extremes_[1] = sample;
    if (sample.probeHead > extremes_[2].probeHead + rounding) extremes_[2] = sample;
    if (sample.probeHead < extremes_[3].probeHead - rounding) extremes_[3] = sample;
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
  std::vector<Sample> kept_;
};

}  // namespace napor::transient
