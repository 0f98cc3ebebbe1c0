# Builds the JNI bridge that the stock wrapper class lpsolve.LpSolve loads. Maven calls this.
# To relink against your own lp_solve: make JDK=... LPSOLVE=/path/to/liblpsolve55_pic.a
OUT ?= ../target/native
LPSOLVE ?= -l:liblpsolve55_pic.a
CFLAGS += -std=c11 -O2 -fPIC -Wall -Wextra -Werror
CPPFLAGS += -isystem "$(JDK)/include" -isystem "$(JDK)/include/linux"

empty :=
space := $(empty) $(empty)
LIBRARY := $(subst $(space),\ ,$(OUT))/liblpsolve55j.so

$(LIBRARY): lpsolve55j.c Makefile
	mkdir -p "$(OUT)"
	$(CC) $(CFLAGS) $(CPPFLAGS) -shared -o "$@" lpsolve55j.c $(LPSOLVE) -lcolamd -lm -ldl \
		-Wl,--exclude-libs,ALL -Wl,--no-undefined -Wl,--wrap=dlopen
