#pragma once

#include "solvers/transient/engine.hpp"
#include "solvers/transient/history.hpp"

namespace napor::transient {

/// Steps an engine, and keeps its history and its frames.
class Recorder {
 public:
  Recorder(Engine& engine, const Recording& recording);

  /// Makes the steps after `from`, up to `to`.
  void advance(std::size_t from, std::size_t to);
  void finish(Outcome& outcome);

 private:
  double headAt(std::size_t segment, std::size_t node);
  double headAt(const Spot& spot);
  void sample(double time);
  void keepFrame(std::size_t step);

  Engine& engine_;
  const Recording& recording_;
  History history_;
  std::size_t frameStride_ = 0;
  std::size_t nextFrame_ = 0;
  std::vector<double> frameTime_, frameHead_;
};

}  // namespace napor::transient
