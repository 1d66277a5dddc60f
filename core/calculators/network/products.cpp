#include "calculators/network/products.hpp"

#include <algorithm>

#include "designs/network/readings.hpp"
#include "designs/network/terms.hpp"

namespace napor::network {

double greatestStaticPressure(const Network& network) {
  double highest = -HUGE_VAL;
  double lowest = HUGE_VAL;
  for (const Node& node : network.nodes) {
    if (node.fixed()) {
      highest = std::max(highest, node.head);
    } else {
      lowest = std::min(lowest, node.elevation);
    }
  }
  return waterUnitWeight * std::max(0.0, highest - lowest);
}

const Pipe* productOfBore(std::span<const Pipe> products, double bore) {
  const Pipe* weakest = nullptr;
  for (const Pipe& product : products) {
    if (sameSize(product.bore, bore) && (weakest == nullptr || product.pressureClass < weakest->pressureClass))
      weakest = &product;
  }
  return weakest;
}

void checkProducts(Sheet& sheet, const Network& network, const LoadCases& cases, std::span<const Pipe> products) {
  if (products.empty()) return;
  const std::vector<const LoadCase*> loads = cases.all();
  double strangers = 0;
  for (const Link& link : network.links) {
    if (!link.isPipe()) continue;
    double pressure = 0;
    for (const LoadCase* load : loads) {
      for (const std::size_t end : {link.from, link.to}) {
        if (load->solution.supplied[end] != 0) pressure = std::max(pressure, pressureAt(network, load->solution, end));
      }
    }
    for (const double bore : {link.bore, link.secondLength > 0 ? link.secondBore : link.bore}) {
      const Pipe* product = productOfBore(products, bore);
      if (product != nullptr && product->pressureClass > 0) sheet.atMost(classCheck, pressure, product->pressureClass);
    }
    if (productOfBore(products, link.bore) == nullptr) ++strangers;
  }
  if (strangers > 0) sheet.warn("pipes-not-sold", {{"count", strangers}});
}

}  // namespace napor::network
