/* A stack machine. Its code is the input: an operation and an operand for each instruction. */
#include "../output.h"

int main(void) {
    static int64_t code[4096], stack[4096], memory[8];
    long size = 0, counter = 0, depth = 0, steps = 0;
    for (long long word; size < 4096 && scanf("%lld", &word) == 1;) code[size++] = word;
    for (int running = 1; running; steps++) {
        int64_t operation = code[counter], operand = code[counter + 1];
        counter += 2;
        switch (operation) {
        case 0: running = 0; break;
        case 1: stack[depth++] = operand; break;
        case 2: stack[depth++] = memory[operand]; break;
        case 3: memory[operand] = stack[--depth]; break;
        case 4: counter = operand; break;
        case 5: if (stack[--depth] == 0) counter = operand; break;
        case 6: put_number(stack[--depth]), put_text("\n"); break;
        case 7: depth--, stack[depth - 1] += stack[depth]; break;
        case 8: depth--, stack[depth - 1] -= stack[depth]; break;
        case 9: depth--, stack[depth - 1] *= stack[depth]; break;
        case 10: depth--, stack[depth - 1] %= stack[depth]; break;
        case 11: depth--, stack[depth - 1] = stack[depth - 1] < stack[depth]; break;
        }
    }
    put_number(steps), put_text(" steps\n");
    flush();
    return 0;
}
