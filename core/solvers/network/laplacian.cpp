#include "solvers/network/laplacian.hpp"

#include <Eigen/SparseCholesky>
#include <algorithm>

namespace napor::network {

using Matrix = Eigen::SparseMatrix<double>;

struct Laplacian::Factor {
  /// The upper triangle, already in the order of elimination, so that no factorisation has to permute it.
  Matrix matrix;
  Eigen::SimplicialLDLT<Matrix, Eigen::Upper, Eigen::NaturalOrdering<int>> cholesky;
  std::vector<int> rowOf;
  std::vector<double*> diagonal;
  std::vector<double*> couplings;
};

namespace {

Matrix upperPattern(const Network& network, const std::vector<int>& rowOf) {
  std::vector<Eigen::Triplet<double>> entries;
  entries.reserve(rowOf.size() + network.links.size());
  for (const int row : rowOf) entries.emplace_back(row, row, 1);
  for (const Link& link : network.links) {
    entries.emplace_back(std::min(rowOf[link.from], rowOf[link.to]), std::max(rowOf[link.from], rowOf[link.to]), 1);
  }
  const auto size = static_cast<Eigen::Index>(rowOf.size());
  Matrix pattern(size, size);
  pattern.setFromTriplets(entries.begin(), entries.end());
  return pattern;
}

}  // namespace

Laplacian::Laplacian(const Network& network) : factor_(std::make_unique<Factor>()) {
  auto& [matrix, cholesky, rowOf, diagonal, couplings] = *factor_;
  const auto size = static_cast<int>(network.nodes.size());
  for (int i = 0; i < size; ++i) rowOf.push_back(i);
  Eigen::PermutationMatrix<Eigen::Dynamic, Eigen::Dynamic, int> order;
  matrix = upperPattern(network, rowOf);
  Eigen::AMDOrdering<int>()(matrix.selfadjointView<Eigen::Upper>(), order);
  for (int row = 0; row < size; ++row) rowOf[static_cast<std::size_t>(order.indices()[row])] = row;

  matrix = upperPattern(network, rowOf);
  cholesky.analyzePattern(matrix);
  for (const int row : rowOf) diagonal.push_back(&matrix.coeffRef(row, row));
  for (const Link& link : network.links) {
    couplings.push_back(
        &matrix.coeffRef(std::min(rowOf[link.from], rowOf[link.to]), std::max(rowOf[link.from], rowOf[link.to])));
  }
}

Laplacian::~Laplacian() = default;

bool Laplacian::solve(std::span<const double> diagonal, std::span<const double> couplings, std::span<double> right) {
  Factor& factor = *factor_;
  factor.matrix.coeffs().setZero();
  for (std::size_t i = 0; i < diagonal.size(); ++i) *factor.diagonal[i] = diagonal[i];
  for (std::size_t k = 0; k < couplings.size(); ++k) *factor.couplings[k] -= couplings[k];
  // NOLINTNEXTLINE(clang-analyzer-security.ArrayBound): it supposes a negative index inside Eigen
  factor.cholesky.factorize(factor.matrix);
  if (factor.cholesky.info() != Eigen::Success) return false;

  Eigen::VectorXd ordered(factor.matrix.rows());
  for (std::size_t i = 0; i < right.size(); ++i) ordered[factor.rowOf[i]] = right[i];
  const Eigen::VectorXd answer = factor.cholesky.solve(ordered);
  for (std::size_t i = 0; i < right.size(); ++i) right[i] = answer[factor.rowOf[i]];
  return answer.allFinite();
}

}  // namespace napor::network
