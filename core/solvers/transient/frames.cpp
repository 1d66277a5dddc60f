// The part of `Recorder` that is seldom run, and is compiled for size.

#include "solvers/transient/recorder.hpp"

namespace napor::transient {

Recorder::Recorder(Engine& engine, const Recording& recording)
    : engine_(engine),
      recording_(recording),
      history_(static_cast<std::size_t>(engine.grid.steps) * engine.grid.substeps, recording.historySpans) {
  if (recording.frames > 0)
    frameStride_ = (static_cast<std::size_t>(engine.grid.steps) + recording.frames - 1) / recording.frames;
}

/// A run that outlasts its plan keeps every other frame, as often as it must.
void Recorder::keepFrame(std::size_t step) {
  frameTime_.push_back(static_cast<double>(step) * engine_.grid.timeStep);
  for (const Spot& spot : recording_.frameSpots) frameHead_.push_back(headAt(spot));
  for (std::size_t i = 0; i < recording_.frameJunctions; ++i) frameHead_.push_back(engine_.nodes[i].head);
  if (const std::size_t count = frameTime_.size(); count > recording_.frames + 1) {
    for (std::vector<double>* series : {&frameTime_, &frameHead_}) {
      const std::size_t width = series->size() / count;
      const std::size_t kept = (count + 1) / 2 * width;
      for (std::size_t i = 0; i < kept; ++i) (*series)[i] = (*series)[i + i / width * width];
      series->resize(kept);
    }
    frameStride_ *= 2;
  }
  nextFrame_ = frameTime_.size() * frameStride_;
}

void Recorder::finish(Outcome& outcome) {
  outcome.history = history_.finish();
  outcome.frameTime = std::move(frameTime_);
  outcome.frameHead = std::move(frameHead_);
}

}  // namespace napor::transient
