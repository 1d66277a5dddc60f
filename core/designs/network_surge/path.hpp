#pragma once

#include <optional>
#include <vector>

#include "designs/network_surge/run.hpp"

namespace napor::network_surge {

/// The envelopes along the shortest way between two nodes.
struct Path {
  /// Its nodes, and the chainage of each.
  std::vector<std::size_t> nodes;
  std::vector<double> nodeChainages;
  /// In some hundreds of points, each with the extremes of those that it stands for. `allowedHead` is empty where a
  /// pipe has no class.
  std::vector<double> chainage, elevation, initialHead, maxHead, minHead, allowedHead;
};

/// From the nearest reservoir or tank that has a pipe on the way, where there is no `start`. It has no nodes where no
/// open way leads to `end`.
Path pathOf(const Input& in, const Run& run, std::optional<std::size_t> start, std::size_t end);

}  // namespace napor::network_surge
