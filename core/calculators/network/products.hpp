#pragma once

#include <vector>

#include "designs/network/load_cases.hpp"
#include "methods/maker/maker.hpp"

/// The pipes of a network as the products of a maker's catalogue.
namespace napor::network {

/// What the lowest node would hold if it stood open to the highest source.
double greatestStaticPressure(const Network& network);

/// The weakest of those that have this bore, or null.
const Pipe* productOfBore(std::span<const Pipe> products, double bore);

/// Holds each pipe to its product's class in every load case, and counts the pipes that are no product.
void checkProducts(Sheet& sheet, const Network& network, const LoadCases& cases, std::span<const Pipe> products);

}  // namespace napor::network
