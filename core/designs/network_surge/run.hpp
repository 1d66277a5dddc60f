#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "base/constants.hpp"
#include "designs/network_surge/plan.hpp"
#include "methods/simulation/run.hpp"

namespace napor::network_surge {

/// What one node or one pipe goes through.
struct Envelope {
  double maxHead = 0;
  double minHead = 0;
  /// Pa: the highest and the lowest, and the steady one where it is lowest.
  double highest = 0;
  double lowest = 0;
  double initial = 0;
  /// The highest that its class allows, which at a node is that of its weakest pipe; 0 where one has no class.
  double allowed = 0;
  /// The highest that lasts, and the class that it is held against.
  double lasting = 0;
  double mop = 0;

  /// Of its class, by the peak or by what lasts.
  [[nodiscard]] double utilisation() const {
    return std::max(utilisationOf(highest, allowed), utilisationOf(lasting, mop));
  }
};

/// One that has shut in the run.
struct CheckValve {
  std::size_t link = 0;
  /// m/s² in the pipe beyond it; empty where the flow stops at once.
  std::optional<double> deceleration{};
  double waveSpeed = 0;
  double slamHead = 0;
};

struct Run {
  Model model;
  Plan plan;
  transient::Outcome outcome{};
  /// By node and by link of the network; empty for what is dry or shut, and for a link that is no pipe.
  std::vector<std::optional<Envelope>> nodes{}, pipes{};
  std::vector<CheckValve> checkValves{};
  /// By junction.
  std::vector<double> lastingHeads{};
  /// By protection, as `simulation::Installed` has it.
  std::vector<double> isothermalYields{};

  /// Of the `i`th node of a segment.
  [[nodiscard]] double levelAt(std::size_t segment, std::size_t i) const;
  /// Whether a valve or a switch at this node would notice the wave.
  [[nodiscard]] bool stirs(std::size_t node) const;
};

/// A regulating valve that the wave reaches, and that keeps its opening in the run.
bool isHeldRegulator(const Input& in, const Run& run, std::size_t link);
/// The first of them.
std::optional<std::size_t> heldRegulatorOf(const Input& in, const Run& run);

/// The junction whose history is kept first: that of the first event.
std::optional<std::size_t> eventJunctionOf(const Input& in, const Model& model);

/// Empty if `progress` stops it.
std::optional<Run> simulate(const Input& in, Model model, Plan plan, const simulation::Progress& progress);

simulation::Installed installedIn(const Input& in, const Run& run, std::size_t protection);

}  // namespace napor::network_surge
