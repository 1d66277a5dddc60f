#pragma once

#include <span>

#include "sheet/declaration.hpp"
#include "tape.hpp"

/// The core's structs in the shapes of the public interface, which `wasm/types.ts` declares.
namespace napor::wire {

void writeResult(TapeWriter& tape, const Result& result);
void writeSource(TapeWriter& tape, const Source& source);

void writeCalculators(TapeWriter& tape, std::span<const Calculator* const> calculators);
void writeQuantities(TapeWriter& tape);
void writeCatalog(TapeWriter& tape);

}  // namespace napor::wire
