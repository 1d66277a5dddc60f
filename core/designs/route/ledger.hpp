#pragma once

#include "catalog/pvc_fittings.hpp"
#include "designs/route/bill.hpp"

namespace napor::route {

/// Where something is fitted: the pipe, and the greatest pressures there.
struct Spot {
  const Candidate* candidate = nullptr;
  double steady = 0;
  double peak = 0;
  double test = 0;

  /// A plastic fitting has its pipe's allowance for a surge.
  [[nodiscard]] double onPlastic() const { return std::max(steady, peak / candidate->limits.allowance); }
  /// PVC-U fittings hold less than most of their pipes.
  [[nodiscard]] bool needsIron() const {
    return candidate->pipe.material == &pvcU &&
           !withinLimit(onPlastic(), pvcFittingClass.value * candidate->limits.rating.derating);
  }
};

/// 'DN150', and '160'.
std::string nominalText(double bore);
std::string outerText(const Pipe& pipe);

/// Gives each thing its standard and its class, and counts like things as one line.
class Ledger {
 public:
  explicit Ledger(const BillBasis& given) : given_(given) {}

  [[nodiscard]] const BillBasis& given() const { return given_; }

  BillLine& add(BillLine line, double amount);
  /// With the least standard class that holds the spot's pressures.
  void addRated(const Spot& spot, BillLine line, double amount);
  void addPipe(const Candidate& candidate, double length);
  void addCasing(const Pipe& pipe, double length);
  /// Of the pipe's own diameter and, if it holds, its material.
  void addFitting(const Spot& spot, PvcFitting wanted);
  /// From the pipe to a flange. A pipe that arrives ends in a spigot, and takes an adaptor with a socket.
  void addAdaptor(const Spot& spot, bool arriving);
  /// Each has one more flanged joint of that bore.
  void addFlanged(const Spot& spot, std::string_view item, std::string size, double bore);
  void addValve(const Spot& spot, std::string_view item, double bore, std::string_view standard,
                const std::string& more = {});
  void addTestEnds(const Spot& spot, std::span<const thrust::Size> blocks);

  /// Rounds the pipes up to whole lengths with the spare share, and adds their seals.
  std::vector<BillLine> close() &&;

 private:
  void addSeals(const Candidate& candidate, double count);
  void addGasket(const Spot& spot, double bore);

  const BillBasis& given_;
  std::vector<BillLine> lines_;
  std::vector<const Candidate*> pipes_;
  thrust::Size testBlock_{};
};

}  // namespace napor::route
