#pragma once

#include <memory>
#include <span>
#include <vector>

#include "solvers/network/model.hpp"

namespace napor::network {

/// The symmetric system with a row for each node and a pair of entries for each link. It is ordered once, and then
/// factorised by sparse Cholesky for each set of weights.
class Laplacian {
 public:
  explicit Laplacian(const Network& network);
  ~Laplacian();
  Laplacian(const Laplacian&) = delete;
  Laplacian& operator=(const Laplacian&) = delete;

  /// `couplings` holds the size of each link's entry, which is negative. The answer replaces `right`.
  /// False where the matrix is singular.
  bool solve(std::span<const double> diagonal, std::span<const double> couplings, std::span<double> right);

 private:
  struct Factor;
  std::unique_ptr<Factor> factor_;
};

}  // namespace napor::network
