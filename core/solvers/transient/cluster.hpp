#pragma once

#include <vector>

#include "solvers/transient/node.hpp"

namespace napor::transient {

/// Nodes that links join, or one that has a protection, whose heads are found together at each step.
///
/// Every flow rises with its head, so the outflows are the gradient of a convex function. Newton's method finds its
/// least value from any start, if no stride goes far past the least value along it.
class Cluster {
 public:
  static constexpr std::size_t outside = static_cast<std::size_t>(-1);

  struct Member {
    Node* node = nullptr;
    std::vector<Guard*> guards{};
    /// Its row of the matrix: the first member that it couples with, and where that entry is kept.
    std::size_t firstColumn = 0;
    std::size_t firstEntry = 0;
    /// Its head at the start of the step, and Newton's stride.
    double lastHead = 0;
    double stride = 0;
    /// What leaves it, less what arrives.
    Flow excess{};
    /// It is held at the boiling point, and its excess goes into a cavity.
    bool boiling = false;
  };

  struct Tie {
    LinkState* link = nullptr;
    const Node* from = nullptr;
    const Node* to = nullptr;
    /// The members at its two ends; a reservoir is `outside`.
    std::size_t first = outside;
    std::size_t second = outside;
    Flow flow{};
  };

  /// Members that are tied should stand near each other, since the matrix keeps all between a row's first entry and
  /// its diagonal.
  Cluster(std::vector<Member> members, std::vector<Tie> ties);

  void advance(double time, double timeStep);
  /// By its protections.
  [[nodiscard]] double takenAhead() const;

 private:
  bool advanceAlone(double time);
  void evaluate();
  void findStrides();
  double moveBy(double share);
  void solve();
  bool reviewBoiling();

  std::vector<Member> members_;
  std::vector<Tie> ties_;
  std::vector<double> entries_;
  double timeStep_ = 0;
};

}  // namespace napor::transient
